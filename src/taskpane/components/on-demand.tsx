import { useState, type ComponentType, type ReactNode } from 'react';
import { Loaded } from './loaded';

/** A component whose code is fetched when it is first shown. Unlike with `React.lazy`, a failed fetch can be retried. */
export function onDemand(fetchCode: () => Promise<ComponentType>, options?: { quiet: boolean }): ComponentType {
  let Fetched: ComponentType | undefined;
  const load = async (): Promise<ComponentType> => (Fetched = await fetchCode());
  return function OnDemand(): ReactNode {
    const [Ready] = useState(() => Fetched);
    if (Ready) return <Ready />;
    return (
      <Loaded load={load} quiet={options?.quiet}>
        {(Component) => <Component />}
      </Loaded>
    );
  };
}
