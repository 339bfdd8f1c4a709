import type { Stage } from "../core/stage.js";
import { balanceOrAddColors } from "./construction/class-balancer.js";

export const naive: Stage = {
  name: "naive",
  summary: "moves vertices from the largest class to the smallest, and adds a colour when none fits",
  run(context) {
    return balanceOrAddColors(
      context,
      (balancer) => () => balancer.moveOne(balancer.ranking.largest, balancer.ranking.smallest),
    );
  },
};
