import { makeStyles, tokens, typographyStyles } from '@fluentui/react-components';

/** The margin at each side of the pane. */
export const GUTTER = tokens.spacingHorizontalM;

/** The CSS variable that holds the height of the notices on screen, which the findings must not pay for. */
export const NOTICES_HEIGHT = '--notices-height';

/** The building blocks that every view lays itself out with. */
export const useLayout = makeStyles({
  page: {
    display: 'flex',
    flexDirection: 'column',
    rowGap: tokens.spacingVerticalM,
    padding: GUTTER,
    // A list is otherwise as wide as its longest choice, whatever the width of the pane.
    '& select': { width: 0, minWidth: '100%', textOverflow: 'ellipsis' },
  },
  stack: { display: 'flex', flexDirection: 'column', rowGap: tokens.spacingVerticalS },
  row: { display: 'flex', flexWrap: 'wrap', alignItems: 'center', gap: tokens.spacingHorizontalS },
  /** An icon and its words. */
  labelled: { display: 'flex', alignItems: 'center', columnGap: tokens.spacingHorizontalSNudge },
  card: {
    display: 'flex',
    flexDirection: 'column',
    rowGap: tokens.spacingVerticalS,
    padding: tokens.spacingHorizontalM,
    border: `${tokens.strokeWidthThin} solid ${tokens.colorNeutralStroke2}`,
    borderRadius: tokens.borderRadiusLarge,
  },
  title: { ...typographyStyles.subtitle2, margin: 0 },
  heading: { ...typographyStyles.body1Strong, margin: 0 },
  text: { margin: 0 },
  hint: { ...typographyStyles.caption1, margin: 0, color: tokens.colorNeutralForeground2 },
  code: { ...typographyStyles.caption1, fontFamily: tokens.fontFamilyMonospace, overflowWrap: 'anywhere' },
  bullets: { display: 'grid', rowGap: tokens.spacingVerticalXS, margin: 0, paddingLeft: tokens.spacingHorizontalL },
  plainList: { margin: 0, padding: 0, listStyleType: 'none' },
  /** A form's buttons, in sight however long the form is. */
  foot: {
    position: 'sticky',
    bottom: 0,
    zIndex: 1,
    padding: `${tokens.spacingVerticalS} 0`,
    backgroundColor: tokens.colorNeutralBackground1,
    borderTop: `${tokens.strokeWidthThin} solid ${tokens.colorNeutralStroke2}`,
  },
  grow: { flexGrow: 1 },
  start: { alignSelf: 'flex-start' },
  /** For screen readers only. */
  unseen: {
    position: 'absolute',
    width: '1px',
    height: '1px',
    margin: '-1px',
    overflow: 'hidden',
    clipPath: 'inset(50%)',
    whiteSpace: 'nowrap',
  },
});
