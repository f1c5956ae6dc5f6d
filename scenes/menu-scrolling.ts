import { menu, menuItem, scene } from "themeshot";

const MONTHS = ["January", "February", "March", "April", "May", "June", "July", "August", "September", "October"];

export default scene(menu({ heightRequest: 140 }, ...MONTHS.map((label) => menuItem({ label }))), {
  directions: ["ltr", "rtl"],
});
