import checks from "./checks.ts";

// Themes often have a second set of pictures for these, named @2.
export default { ...checks, options: { ...checks.options, directions: ["ltr"], scale: 2 } };
