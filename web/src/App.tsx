import type { VNode } from "preact";
import { Header } from "./Header.js";
import { Playground } from "./stage/Playground.js";
import { pageKeys } from "./state/address.js";
import { Messages } from "./ui/Messages.js";
import { views } from "./views.js";

import { dialog } from "./state/dialog.js";
import { lazy, lazyWithWholeEngine } from "./ui/lazy.js";

const dialogs = {
  open: lazy(() => import("./files/OpenDialog.js")),
  save: lazyWithWholeEngine(() => import("./files/SaveDialog.js")),
};

function Dialogs(): VNode | null {
  const Open = dialog.value && dialogs[dialog.value as "open"];
  const close = (): void => {
    dialog.value = null;
  };
  return Open && <Open onClose={close} />;
}

export function App(): VNode {
  const View = views.find(({ key }) => key === pageKeys.value.view)?.View ?? Playground;
  return (
    <>
      <Header />
      <View />
      <Dialogs />
      <Messages />
    </>
  );
}
