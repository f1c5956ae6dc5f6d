import {
  checkMenuItem,
  imageMenuItem,
  type MenuItemProps,
  menu,
  menuItem,
  radioMenuItem,
  scene,
  tearoffMenuItem,
} from "themeshot";

const STATES = ["normal", "prelight", "insensitive"] as const;

const ROWS: ((props: MenuItemProps) => ReturnType<typeof menuItem>)[] = [
  (props) => tearoffMenuItem(props),
  (props) => menuItem({ label: "_Plain", accelerator: "F5", ...props }),
  (props) => menuItem({ label: "Submenu", submenu: menu(), ...props }),
  (props) => imageMenuItem({ stock: "gtk-home", ...props }),
  (props) => checkMenuItem({ label: "Check, off", ...props }),
  (props) => checkMenuItem({ label: "Check, on", active: true, ...props }),
  (props) => checkMenuItem({ label: "Check, mixed", inconsistent: true, ...props }),
  (props) => radioMenuItem({ label: "Radio, off", ...props }),
  (props) => radioMenuItem({ label: "Radio, on", active: true, ...props }),
  (props) => radioMenuItem({ label: "Radio, mixed", inconsistent: true, ...props }),
];

const items = ROWS.flatMap((make, row) =>
  STATES.map((state, column) =>
    make({ state, pack: { leftAttach: column, rightAttach: column + 1, topAttach: row, bottomAttach: row + 1 } }),
  ),
);

export default scene(menu({}, ...items), { directions: ["ltr", "rtl"] });
