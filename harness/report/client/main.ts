import { DATA_ID, FALLBACK_ID, type PageData } from "../page-data.ts";
import { causesPanel } from "./causes.ts";
import { messagesDialog } from "./dialogs.ts";
import { h } from "./dom.ts";
import { banner, gapNotices, header, toast } from "./header.ts";
import { Inspector } from "./inspector.ts";
import { handleKeys } from "./keys.ts";
import { shotList } from "./list.ts";
import { followServer } from "./live.ts";
import { Stage } from "./stage.ts";
import { Store } from "./state.ts";
import { toolbar } from "./toolbar.ts";

const linkedShot = (): string | undefined => new URLSearchParams(location.hash.slice(1)).get("shot") ?? undefined;

const data: PageData = JSON.parse(document.getElementById(DATA_ID)?.textContent ?? "");
const store = new Store(data, linkedShot());
const stage = new Stage(store);
const inspector = new Inspector(store, stage);
const dialogs = { keys: handleKeys(store, stage, inspector), messages: messagesDialog(store) };
const details = h("aside.details", {}, causesPanel(store), inspector.element);

document.getElementById(FALLBACK_ID)?.remove();
document.body.append(
  header(store, dialogs),
  h("div.banners", {}, banner(store), gapNotices(store)),
  toast(store),
  shotList(store),
  h("main", {}, toolbar(store, stage), stage.element, details),
  ...Object.values(dialogs),
);
store.watch(["selected"], () =>
  history.replaceState(null, "", `#${new URLSearchParams({ shot: store.state.selected ?? "" })}`),
);
if (data.live) followServer(store);
