import type { LucideIcon } from "lucide-preact";
import type { VNode } from "preact";
import { Button } from "./Button.js";
import type { Task } from "./task.js";

interface Props {
  task: Task;
  label: string;
  icon: LucideIcon;
  disabled?: boolean;
  work: Parameters<Task["start"]>[0];
}

/** Starts long work, then shows its progress and offers to cancel. */
export function TaskButton({ task, label, icon, disabled, work }: Props): VNode {
  const isIdle = task.progress === null;
  return (
    <>
      <Button
        label={isIdle ? label : "Cancel"}
        icon={isIdle ? icon : undefined}
        primary={isIdle}
        disabled={isIdle && disabled}
        onClick={isIdle ? () => task.start(work) : task.cancel}
      />
      {!isIdle && <progress aria-label={label} value={task.progress ?? 0} />}
      {task.error && (
        <p class="error" role="alert">
          {task.error}
        </p>
      )}
    </>
  );
}
