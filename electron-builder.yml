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
  target:
    - target: dmg
      arch: [arm64, x64]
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
  target: [AppImage, deb]
  category: Office
  # `plandeck` is the command line's name.
  executableName: plandeck-desktop
  # The badge and the window's icon find the app by the desktopName in package.json.
  syncDesktopName: true
  maintainer: Plandeck maintainers
