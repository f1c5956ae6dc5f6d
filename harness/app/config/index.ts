export { type Config, defineConfig, type ThemeConfig, type VariantConfig } from "./config.ts";
