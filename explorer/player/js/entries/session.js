/** The entry point of the component that joins the browser's store to the server, on every page. */
/** @import {Host} from "../component.js" */
import { guardNavigation } from "../session/navigation.js";
import { serverData } from "../session/server_data.js";
import { sharedStore } from "../session/store.js";
import { catchStrayUndo } from "../stray_keys.js";

/** @param {Host<null>} host */
export function main({ parentElement, setStateValue }) {
  const store = sharedStore();
  if (store.banner.element.parentElement !== parentElement) parentElement.append(store.banner.element);
  store.connection.post = (text) => serverData.post?.(text);
  store.connection.wake = () => setStateValue("wake", Date.now());
  if (serverData.onReply) return;
  guardNavigation();
  // Compare has the sidebar, but no editor to take the keys.
  catchStrayUndo(
    () =>
      document.querySelector(".st-key-menus") !== null && !document.querySelector("[data-player][data-run]"),
    (way) => store[way](),
  );
  serverData.onReply = (reply) => store.receive(reply);
  if (serverData.reply) store.receive(serverData.reply);
}
