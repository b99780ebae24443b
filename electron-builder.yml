appId: app.plandeck
productName: Plandeck
copyright: MIT licence
artifactName: plandeck-${version}-${os}-${arch}.${ext}
icon: assets/icon.png

directories:
  output: release

# The bundles hold all but markdownlint and koffi, which electron-builder adds from the dependencies.
files:
  - dist
  - '!dist/main/compiled'
  - assets/icon-window.png
  - LICENSE

# Adds the command line with a Node of its own, and checks that Koffi fits the target.
afterPack: scripts/packaging/after-pack.mjs

# The one native module, koffi, comes prebuilt.
npmRebuild: false
# There is no updater.
publish: null

electronFuses:
  runAsNode: false
  enableNodeOptionsEnvironmentVariable: false
  enableNodeCliInspectArguments: false
  enableEmbeddedAsarIntegrityValidation: true
  onlyLoadAppFromAsar: true
  grantFileProtocolExtraPrivileges: false
  # Flipping a fuse breaks the ad hoc signature, without which an unsigned build cannot start on Apple silicon.
  resetAdHocDarwinSignature: true

mac:
  category: public.app-category.productivity
  target: dmg
  minimumSystemVersion: '13.0'
  # Lets a folder or a plan be dropped on the Dock icon, without claiming either as Plandeck's own.
  extendInfo:
    CFBundleDocumentTypes:
      - CFBundleTypeName: Plans
        CFBundleTypeRole: Editor
        LSHandlerRank: Alternate
        LSItemContentTypes: [public.folder, net.daringfireball.markdown]

win:
  target: nsis

linux:
  # scripts/packaging/deb.mjs makes the .deb from this folder.
  target: dir
  # `plandeck` is the command line's name.
  executableName: plandeck-desktop
