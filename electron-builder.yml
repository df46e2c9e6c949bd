appId: app.modeshift.desktop
productName: Modeshift
executableName: modeshift
artifactName: modeshift-${version}-${os}-${arch}.${ext}
directories:
  output: dist
  buildResources: packaging
icon: packaging/icon.png

# Everything else is bundled into build/. The Node in node_modules is the command line's, and stays out.
files:
  - build/{desktop,preload,solver,kernel-thread}.cjs
  - build/licences.txt
  - build/renderer/**
  - examples/**
  - packaging/icon.png
  - '!node_modules/**'
  - node_modules/better-sqlite3/{package.json,LICENSE}
  - node_modules/better-sqlite3/lib/**
  - node_modules/better-sqlite3/prebuilds/${platform}-${arch}.node
asarUnpack:
  - '**/*.node'
# better-sqlite3 ships Node-API builds, which every Electron loads as they are.
npmRebuild: false
publish: null

electronFuses:
  runAsNode: false
  enableNodeOptionsEnvironmentVariable: false
  onlyLoadAppFromAsar: true
  # Setting a fuse breaks the signature, without which Apple silicon runs nothing.
  resetAdHocDarwinSignature: true

fileAssociations:
  - ext: modeshift
    name: Modeshift project
    description: Modeshift project
    mimeType: application/x-modeshift
    role: Editor

win:
  target:
    - target: nsis
      arch: [x64]
nsis:
  oneClick: false
  # electron-builder registers file associations only for an install that serves every user.
  perMachine: true
  allowToChangeInstallationDirectory: true

mac:
  category: public.app-category.productivity
  executableName: Modeshift
  # Electron's own least.
  minimumSystemVersion: '13.0'
  target:
    - target: dmg
      arch: [arm64, x64]

linux:
  category: Science;Engineering
  synopsis: Exact, instant reanalysis of building frames
  maintainer: Modeshift maintainers
  target:
    - target: AppImage
      arch: [x64]
    - target: deb
      arch: [x64]
# The default runtime needs libfuse2, which current distributions leave out, and its menu entry turns the sandbox off.
toolsets:
  appimage: 1.0.3
deb:
  depends:
    # What better-sqlite3 was built against.
    - libc6 (>= 2.34)
    - libstdc++6 (>= 11)
    # electron-builder's own list, which this one replaces.
    - libgtk-3-0
    - libnotify4
    - libnss3
    - libxss1
    - libxtst6
    - xdg-utils
    - libatspi2.0-0
    - libuuid1
    - libsecret-1-0
