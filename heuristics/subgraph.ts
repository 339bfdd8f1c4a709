import { degree } from "../core/graph.js";
import type { Stage, Work } from "../core/stage.js";
import { balanceOrAddColors, type ClassBalancer } from "./construction/class-balancer.js";
import { KempeChain } from "./construction/kempe-chain.js";
import { scanWork } from "./construction/vertex-batches.js";

/** How many of the largest classes are tried against the smallest before a colour is added. */
const MAX_DONORS = 32;

class KempeSwapper {
  private readonly chain: KempeChain;

  constructor(private readonly balancer: ClassBalancer) {
    this.chain = new KempeChain(balancer.graph, balancer.members.colorOf);
  }

  /** Brings the smallest class nearer to a large one, by a single vertex if possible and else by chains. */
  *narrow(): Work<boolean> {
    const { balancer } = this;
    const { classAt, sizeOf, smallest } = balancer.ranking;
    for (let rank = 0; rank < MAX_DONORS && sizeOf[classAt[rank]] - sizeOf[smallest] >= 2; rank++) {
      const donor = classAt[rank];
      if ((yield* balancer.moveOne(donor, smallest)) || (yield* this.swapChains(donor, smallest))) return true;
    }
    return false;
  }

  /** Swaps every chain that narrows the gap. No vertex of `large` fits `small`, so every chain meets `small`. */
  private *swapChains(large: number, small: number): Work<boolean> {
    const { balancer, chain } = this;
    const { colorOf } = balancer.members;
    const { sizeOf } = balancer.ranking;
    const roots = Array.from(balancer.members.of(small));
    balancer.work += scanWork(roots.length, 0);
    // A vertex adjacent to everything outside its class ties all of `large` into one chain, too heavy to help.
    if (roots.some((v) => degree(balancer.graph, v) + roots.length === colorOf.length)) return false;

    chain.beginRound(large, small);
    let swapped = false;
    for (const root of roots) {
      if (chain.wasReached(root)) continue;
      chain.clear();
      chain.add(root);
      while (!chain.isComplete) {
        chain.grow();
        balancer.work += chain.takeWork();
        if (balancer.shouldYield) yield* balancer.yieldWork();
      }
      if (chain.surplus <= 0 || chain.surplus >= sizeOf[large] - sizeOf[small]) continue;
      for (const v of chain.members.subarray(0, chain.length)) balancer.move(v, chain.oppositeOf(v));
      swapped = true;
    }
    return swapped;
  }
}

export const subgraph: Stage = {
  name: "subgraph",
  summary: "like naive, but swaps Kempe chains between a large and a small class before adding a colour",
  run(context) {
    return balanceOrAddColors(context, (balancer) => {
      const swapper = new KempeSwapper(balancer);
      return () => swapper.narrow();
    });
  },
};
