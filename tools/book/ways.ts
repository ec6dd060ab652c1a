export {
  findVariants as findWays,
  keepVariant as keepWay,
  type Variant as WayBlock,
} from "./variants.ts";
