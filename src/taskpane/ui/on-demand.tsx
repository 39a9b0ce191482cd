import { useState, type ComponentType, type ReactNode } from 'react';
import { Loaded } from './loaded';

/** A component whose code is fetched when it is first shown. Unlike with `React.lazy`, a failed fetch can be retried. */
export function onDemand<Props extends object>(
  fetchCode: () => Promise<ComponentType<Props>>,
  options?: { quiet: boolean },
): ComponentType<Props> {
  let Fetched: ComponentType<Props> | undefined;
  const load = async (): Promise<ComponentType<Props>> => (Fetched = await fetchCode());
  return function OnDemand(props: Props): ReactNode {
    const [Ready] = useState(() => Fetched);
    if (Ready) return <Ready {...props} />;
    return (
      <Loaded load={load} quiet={options?.quiet}>
        {(Component) => <Component {...props} />}
      </Loaded>
    );
  };
}
