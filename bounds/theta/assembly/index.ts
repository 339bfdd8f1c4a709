export { seedRandom } from "../../../core/assembly/random";
export { allocateFactor, beginFactor, factorRows, lowerRow } from "./factor";
export { allocateVectors, excesses, excessSum, neighbors, offsets, relax, squareSum } from "./vectors";
