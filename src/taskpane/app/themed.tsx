import {
  FluentProvider,
  makeStyles,
  mergeClasses,
  teamsHighContrastTheme,
  webDarkTheme,
  webLightTheme,
} from '@fluentui/react-components';
import { useEffect, useState, type ReactNode } from 'react';
import { currentTheme, watchTheme } from '../../excel/host/theme';

const THEMES = { light: webLightTheme, dark: webDarkTheme, highContrast: teamsHighContrastTheme };

const useStyles = makeStyles({
  root: { height: '100%', overflowWrap: 'break-word' },
  dark: { colorScheme: 'dark' },
});

/** Wears Office's theme, and follows it. */
export function Themed({ children }: { readonly children: ReactNode }): ReactNode {
  const styles = useStyles();
  const [theme, setTheme] = useState(currentTheme);
  useEffect(() => watchTheme(setTheme), []);
  return (
    <FluentProvider theme={THEMES[theme]} className={mergeClasses(styles.root, theme === 'dark' && styles.dark)}>
      {children}
    </FluentProvider>
  );
}
