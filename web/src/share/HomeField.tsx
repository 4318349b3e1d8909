import type { VNode } from "preact";
import { chooseHome, home, homePlace, roomAddresses, usualHome } from "../state/home.js";
import { LineForm } from "../ui/LineForm.js";

export function HomeField(): VNode {
  return (
    <LineForm
      key={home.value}
      label="Address for links"
      action="Use it"
      start={homePlace.value === "elsewhere" ? home.value : ""}
      choices={roomAddresses.value}
      help={`The page cannot check it, so try a link on a phone.${home.value === usualHome.value ? "" : ` Empty it for ${usualHome.value}`}`}
      onSubmit={chooseHome}
    />
  );
}
