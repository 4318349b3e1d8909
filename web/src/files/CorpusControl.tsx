import { Clapperboard, FileUp, FolderUp } from "lucide-preact";
import type { VNode } from "preact";
import { footage, takeFiles } from "../state/intake.js";
import { Button } from "../ui/Button.js";
import { type ControlProps, Field } from "../ui/form/Field.js";
import { pickFiles } from "../ui/pickFiles.js";

export default function CorpusControl(props: ControlProps<string>): VNode {
  const { id, value } = props;
  return (
    <Field
      {...props}
      beside={
        <output id={id}>
          {!value ? "Built-in levels" : value.startsWith("file:") ? "Your files" : "Yours, in the link"}
        </output>
      }
    >
      <div class="chips">
        <Button label="Files" icon={FileUp} onClick={() => takeFiles(pickFiles(), { learn: true })} />
        <Button
          label="Folder"
          icon={FolderUp}
          onClick={() => takeFiles(pickFiles({ folder: true }), { learn: true })}
        />
        <Button
          label="Footage"
          icon={Clapperboard}
          onClick={() => {
            footage.value = [];
          }}
        />
      </div>
    </Field>
  );
}
