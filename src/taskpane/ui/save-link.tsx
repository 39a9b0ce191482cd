import { Button, type ButtonProps } from '@fluentui/react-components';
import { ArrowDownload20Regular } from '@fluentui/react-icons';
import type { ReactNode } from 'react';
import type { Download } from '../kernel/download';

interface Props extends Pick<ButtonProps, 'appearance' | 'size' | 'aria-describedby'> {
  readonly download: Download;
  readonly onClick?: () => void;
  readonly children: string;
}

/** A real link, which the user clicks: some hosts drop a download that a script starts. */
export function SaveLink({ download, ...props }: Props): ReactNode {
  return <Button as="a" href={download.url} download={download.name} icon={<ArrowDownload20Regular />} {...props} />;
}
