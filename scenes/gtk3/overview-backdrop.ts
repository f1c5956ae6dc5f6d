import overview from "./overview.ts";

export default { ...overview, options: { ...overview.options, backdrop: true } };
