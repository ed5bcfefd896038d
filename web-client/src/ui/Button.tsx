import "./Button.css";
import type { LucideIcon } from "lucide-preact";
import type { ComponentChildren, ComponentProps } from "preact";
import { useRef } from "preact/hooks";

interface Looks {
  icon?: LucideIcon;
  kind?: "plain" | "primary" | "quiet" | "danger";
  small?: boolean;
  /** The name and the tooltip of a button that shows only its icon. */
  label?: string;
  children?: ComponentChildren;
}

type ButtonProps = Looks & Omit<ComponentProps<"button">, "label">;

const classes = ({ kind, small, children }: Looks) =>
  `button ${kind ?? (children ? "plain" : "quiet")}${small ? " small" : ""}${children ? "" : " icon-only"}`;

export function Button({ icon: Icon, kind, small, label, children, ...rest }: ButtonProps) {
  return (
    <button type="button" class={classes({ kind, small, children })} aria-label={label} title={label} {...rest}>
      {Icon && <Icon />}
      {children}
    </button>
  );
}

export function LinkButton({ icon: Icon, href, ...looks }: Looks & { href: string }) {
  return (
    <a class={classes(looks)} href={href} aria-label={looks.label} title={looks.label}>
      {Icon && <Icon />}
      {looks.children}
    </a>
  );
}

/** A button that asks for files. */
export function FileButton(props: Looks & { multiple?: boolean; onFiles: (files: File[]) => void }) {
  const { multiple, onFiles, ...looks } = props;
  const input = useRef<HTMLInputElement>(null);
  return (
    <>
      <Button {...looks} onClick={() => input.current?.click()} />
      <input
        ref={input}
        type="file"
        hidden
        multiple={multiple}
        onChange={({ currentTarget }) => {
          onFiles([...(currentTarget.files ?? [])]);
          // Otherwise the same file could not be chosen again.
          currentTarget.value = "";
        }}
      />
    </>
  );
}
