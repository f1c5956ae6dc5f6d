export * from "../toolkits/gtk3/scene/index.ts";
