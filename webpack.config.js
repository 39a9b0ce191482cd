require('@swc-node/register');
const path = require('node:path');
const CopyPlugin = require('copy-webpack-plugin');
const HtmlPlugin = require('html-webpack-plugin');
const MinimizerPlugin = require('minimizer-webpack-plugin');
const { chunkList } = require('./scripts/webpack/chunk-list');
const { contentSecurityPolicy } = require('./scripts/webpack/content-security-policy');
const { helpPages } = require('./scripts/webpack/help-pages');
const { thirdPartyLicences } = require('./scripts/webpack/third-party-licences');

const typescript = {
  test: /\.tsx?$/,
  loader: 'swc-loader',
  options: {
    jsc: { target: 'es2022', parser: { syntax: 'typescript' }, transform: { react: { runtime: 'automatic' } } },
  },
};

/** Fluent's icons come from one index of 19 MB; this imports each from its own file, in Fluent's code as in ours. */
const icons = {
  test: /\.(js|tsx?)$/,
  include: [path.join(__dirname, 'src'), /@fluentui[\\/](?!react-icons[\\/])/],
  enforce: 'pre',
  loader: '@fluentui/react-icons-atomic-webpack-loader',
};

function common(name, mode) {
  return {
    name,
    mode,
    context: __dirname,
    devtool: mode === 'development' && 'source-map',
    resolve: { extensions: ['.ts', '.tsx', '...'] },
    output: {
      path: path.join(__dirname, 'dist', name),
      // Relative to the page, so that the add-in works at any address.
      publicPath: '',
      filename: 'js/[name].[contenthash].js',
      clean: true,
    },
    cache: { type: 'filesystem', buildDependencies: { config: [__filename] } },
    performance: false,
    stats: 'errors-warnings',
  };
}

/** The add-in as it ships, and the gateway's page. */
function site(mode) {
  return {
    ...common('site', mode),
    entry: { taskpane: './src/taskpane/index.tsx', requests: './src/requests-page/index.tsx' },
    module: { rules: [typescript, icons] },
    optimization: { minimizer: [new MinimizerPlugin({ minify: MinimizerPlugin.swcMinify })] },
    plugins: [
      new HtmlPlugin({ template: 'src/taskpane/taskpane.html', filename: 'taskpane.html', chunks: ['taskpane'] }),
      new HtmlPlugin({ template: 'src/requests-page/requests.html', filename: 'requests.html', chunks: ['requests'] }),
      new CopyPlugin({
        patterns: [
          { from: 'assets/*.{png,json,html}' },
          { from: 'docs/images/*.{en,fr}.png', to: 'help/images/[name][ext]' },
          { from: 'docs/{en,fr}/*.md', ...helpPages },
        ],
      }),
      contentSecurityPolicy,
      chunkList,
      thirdPartyLicences,
    ],
  };
}

/** The try-it page, which frames the built add-in and shares no bundle with it. */
function preview(mode) {
  return {
    ...common('preview', mode),
    entry: { preview: './preview/page/index.tsx' },
    module: { rules: [typescript, { test: /\.css$/, use: ['style-loader', 'css-loader'] }] },
    // Only ever served from the user's own computer: minifying the grid would cost a minute and save nothing.
    optimization: { minimize: false, concatenateModules: false },
    plugins: [new HtmlPlugin({ template: 'preview/page/index.html', favicon: 'assets/icon-32.png' })],
  };
}

module.exports = (_env, { mode = 'production' }) => [site(mode), preview(mode)];
