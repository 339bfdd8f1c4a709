export { SOLVER } from "./package.generated.js";
