import type { ComponentType, VNode } from "preact";
import { useId, useMemo } from "preact/hooks";
import type { ParamInfo, Params } from "tilewright";
import { type ControlProps, Field, useDraft } from "./Field.js";
import { NumberControl } from "./NumberControl.js";

function SwitchControl(props: ControlProps<boolean>): VNode {
  const { id, value, set } = props;
  return (
    <Field
      {...props}
      beside={
        <input id={id} type="checkbox" aria-describedby={`${id}-help`} checked={value} onChange={() => set(!value)} />
      }
    />
  );
}

function ChoiceControl(props: ControlProps<string>): VNode {
  const { id, param, value, set } = props;
  const menu = (
    <select id={id} aria-describedby={`${id}-help`} value={value} onChange={(event) => set(event.currentTarget.value)}>
      {param.choices.map((choice) => (
        <option key={choice}>{choice}</option>
      ))}
    </select>
  );
  return <Field {...props} beside={menu} />;
}

function TextControl(props: ControlProps<string>): VNode {
  const { id } = props;
  const draft = useDraft(props.value, props.set);
  return (
    <Field {...props} error={draft.error}>
      <input
        id={id}
        type="text"
        aria-describedby={`${id}-help`}
        value={draft.text}
        onInput={(event) => draft.edit(event.currentTarget.value, id)}
      />
    </Field>
  );
}

// biome-ignore lint/suspicious/noExplicitAny: each control takes the one type of value that its key implies
export type Editors = Record<string, ComponentType<ControlProps<any>>>;

const controls: Editors = {
  int: NumberControl,
  float: NumberControl,
  bool: SwitchControl,
  choice: ChoiceControl,
  text: TextControl,
};

/** Adds controls, by the name that a parameter declares as its `editor`. */
export function provideEditors(editors: Editors): void {
  Object.assign(controls, editors);
}

/** Whether a parameter has a control, and an effect with these values. */
export function isOffered(param: ParamInfo, all: ParamInfo[], values: Params): boolean {
  if (!controls[param.editor || param.type]) return false;
  const [name, wanted] = param.condition.split("=");
  const governing = all.find((other) => other.name === name);
  return !governing || (String(values[governing.name]) === wanted && isOffered(governing, all, values));
}

export function defaultsOf(params: ParamInfo[]): Params {
  return Object.fromEntries(params.map((param) => [param.name, param.default]));
}

interface Props {
  params: ParamInfo[];
  values: Params;
  onChange(changes: Params, gesture?: unknown): void;
}

/** Drawn again only if it has changed, since a moving slider changes one control among many. */
function OneControl({ id, param, value, onChange }: Omit<ControlProps, "set"> & Pick<Props, "onChange">): VNode | null {
  return useMemo(() => {
    const Control = controls[param.editor || param.type];
    const set: ControlProps["set"] = (wanted, gesture) => onChange({ [param.name]: wanted }, gesture);
    return Control ? <Control id={id} param={param} value={value} set={set} /> : null;
  }, [id, param, value, onChange]);
}

export function ParamControls({ params, values, onChange }: Props): VNode {
  const prefix = useId();
  return (
    <>
      {params.map((param) => (
        <OneControl
          key={param.name}
          id={`${prefix}-${param.name}`}
          param={param}
          value={values[param.name] ?? param.default}
          onChange={onChange}
        />
      ))}
    </>
  );
}
