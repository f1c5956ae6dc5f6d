import { menu, menuItem, scene } from "themeshot";

const at = (label: string, leftAttach: number, rightAttach: number, topAttach: number, bottomAttach: number) =>
  menuItem({ label, state: "prelight", pack: { leftAttach, rightAttach, topAttach, bottomAttach } });

export default scene(
  menu(
    { widthRequest: 211 },
    menuItem({ label: "Free" }),
    at("A", 0, 1, 1, 2),
    at("Wide", 1, 3, 1, 2),
    at("Tall", 2, 3, 2, 4),
    at("B", 0, 1, 3, 4),
    menuItem({ label: "Next free" }),
    at("Far", 1, 2, 7, 8),
  ),
);
