/** Only rounding lifts a cover's bound above its cliques' mean size, so cliques below this share of it seldom help. */
export const LEAST_CLIQUE_SHARE = 0.75;
