export { SOLVER } from "../../generated/package.generated.js";
