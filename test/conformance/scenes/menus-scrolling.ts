import { menu, menuItem, scene } from "themeshot";

const items = Array.from({ length: 8 }, (_, index) => menuItem({ label: `Item ${index}` }));

export default scene(menu({ heightRequest: 111, reserveToggleSize: false }, ...items));
