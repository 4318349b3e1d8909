import { Clapperboard, Download, FileUp, FolderUp, Trash2 } from "lucide-preact";
import type { VNode } from "preact";
import { Thumbnail } from "../canvas/Thumbnail.js";
import { core } from "../engine/core.js";
import { changeFavourites, favourites, favouritesFile } from "../state/favourites.js";
import { footage, openPasted, takeFiles } from "../state/intake.js";
import { openInPlayground } from "../state/session.js";
import { Button } from "../ui/Button.js";
import { Dialog } from "../ui/Dialog.js";
import { download } from "../ui/download.js";
import { LineForm } from "../ui/LineForm.js";
import { pickFiles } from "../ui/pickFiles.js";

export default function OpenDialog({ onClose }: { onClose(): void }): VNode {
  const closingAfter = (action: () => unknown) => (): void => {
    action();
    onClose();
  };
  return (
    <Dialog title="Open" onClose={onClose} wide>
      <div class="row">
        <Button label="Choose files" icon={FileUp} primary onClick={closingAfter(() => takeFiles(pickFiles()))} />
        <Button
          label="Choose a folder"
          icon={FolderUp}
          onClick={closingAfter(() => takeFiles(pickFiles({ folder: true })))}
        />
        <Button
          label="Read gameplay footage"
          icon={Clapperboard}
          onClick={closingAfter(() => {
            footage.value = [];
          })}
        />
      </div>
      <p class="help">
        Text, CSV, JSON, Tiled maps with their tile sets, small pixel pictures, Tilewright's PNGs, zips, models and
        projects. You can also drop or paste them anywhere. Nothing leaves your device.
      </p>
      <LineForm
        label="A link, from any copy of Tilewright"
        action="Open the link"
        onSubmit={(text) => {
          openPasted(text);
          onClose();
        }}
      />
      <div class="row spread">
        <h3>Favourites</h3>
        <Button
          label="Export favourites"
          icon={Download}
          disabled={favourites.value.length === 0}
          onClick={() => download(favouritesFile())}
        />
      </div>
      {favourites.value.length === 0 && <p class="help">None yet. Keep a level under Save.</p>}
      <div class="cards">
        {favourites.value.map((link) => {
          const { id, version, seed } = core.readLink(link).recipe;
          return (
            <div key={link} class="card">
              <Thumbnail link={link} label={`${id}, seed ${seed}`} />
              <span class="help">{seed}</span>
              <div class="group spread">
                <Button label={core.describe(id, version).name} onClick={closingAfter(() => openInPlayground(link))} />
                <Button
                  label="Remove"
                  icon={Trash2}
                  show="icon"
                  onClick={() => changeFavourites((links) => links.filter((other) => other !== link))}
                />
              </div>
            </div>
          );
        })}
      </div>
    </Dialog>
  );
}
