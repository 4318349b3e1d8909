import { useSignalEffect } from "@preact/signals";
import type { VNode } from "preact";
import { Header } from "./Header.js";
import { pageKeys } from "./state/address.js";
import { dialog } from "./state/dialog.js";
import { doubtfulPictures, footage } from "./state/intake.js";
import { lazy, lazyWithWholeEngine } from "./ui/lazy.js";
import { Messages } from "./ui/Messages.js";
import { shownView } from "./views.js";

const dialogs = {
  open: lazyWithWholeEngine(() => import("./files/OpenDialog.js")),
  save: lazyWithWholeEngine(() => import("./files/SaveDialog.js")),
  lesson: lazyWithWholeEngine(() => import("./author/AuthorDialog.js")),
  share: lazy(() => import("./share/ShareDialog.js")),
};
const FootageDialog = lazyWithWholeEngine(() => import("./footage/FootageDialog.js"));
const PictureQuestion = lazy(() => import("./files/PictureQuestion.js"));

function Dialogs(): VNode | null {
  const closeFootage = (): void => {
    footage.value = null;
  };
  if (doubtfulPictures.value) return <PictureQuestion />;
  if (footage.value) return <FootageDialog onClose={closeFootage} />;
  const Open = dialog.value && dialogs[dialog.value];
  const close = (): void => {
    dialog.value = null;
  };
  return Open && <Open onClose={close} />;
}

export function App(): VNode {
  useSignalEffect(() => {
    document.documentElement.dataset.layout = pageKeys.value.layout ?? "";
  });
  const { View } = shownView.value;
  return (
    <>
      <Header />
      <View />
      <Dialogs />
      <Messages />
    </>
  );
}
