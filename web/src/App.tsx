import type { VNode } from "preact";
import { Header } from "./Header.js";
import { Playground } from "./stage/Playground.js";
import { pageKeys } from "./state/address.js";
import { Messages } from "./ui/Messages.js";
import { views } from "./views.js";

export function App(): VNode {
  const View = views.find(({ key }) => key === pageKeys.value.view)?.View ?? Playground;
  return (
    <>
      <Header />
      <View />
      <Messages />
    </>
  );
}
