import type { Definition } from "../model.js";

/** The members that Flash Player 9's classes gained in later versions. */
const LATER_MEMBERS: Readonly<Record<string, string>> = {
  AccessibilityImplementation: `get_selectionActiveIndex get_selectionAnchorIndex`,
  BitmapData: `copyPixelsToByteArray drawWithQuality encode getVector histogram setVector`,
  DisplayObject: `blendShader globalToLocal3D local3DToGlobal metaData rotationX rotationY rotationZ scaleZ z`,
  DisplayObjectContainer: `removeChildren stopAllMovieClips`,
  InteractiveObject: `needsSoftKeyboard requestSoftKeyboard softKeyboardInputAreaOfInterest`,
  Loader: `uncaughtErrorEvents unloadAndStop`,
  LoaderInfo: `childSandboxBridge isURLInaccessible parentSandboxBridge uncaughtErrorEvents`,
  MovieClip: `currentFrameLabel isPlaying`,
  Sprite: `startTouchDrag stopTouchDrag`,
  ContextMenuEvent: `isMouseTargetInaccessible`,
  ErrorEvent: `errorID`,
  FocusEvent: `isRelatedObjectInaccessible`,
  FullScreenEvent: `interactive`,
  HTTPStatusEvent: `redirected responseHeaders responseURL`,
  IMEEvent: `imeClient`,
  MouseEvent: `isRelatedObjectInaccessible movementX movementY`,
  Matrix: `copyColumnFrom copyColumnTo copyFrom copyRowFrom copyRowTo setTo`,
  Point: `copyFrom setTo`,
  Rectangle: `copyFrom setTo`,
  Transform: `getRelativeMatrix3D matrix3D perspectiveProjection`,
  Sound: `extract isURLInaccessible loadCompressedDataFromByteArray loadPCMFromByteArray`,
  FileReference: `data load save`,
  LocalConnection: `isPerUser`,
  NetConnection: `farID farNonce maxPeerConnections nearID nearNonce protocol unconnectedPeerStreams`,
  NetStream: `appendBytes appendBytesAction attach audioReliable audioSampleAccess backBufferLength backBufferTime
    bufferTimeMax dataReliable dispose farID farNonce inBufferSeek info maxPauseBufferTime
    multicastAvailabilitySendToAll multicastAvailabilityUpdatePeriod multicastFetchPeriod multicastInfo
    multicastPushNeighborLimit multicastRelayMarginDuration multicastWindowDuration nearNonce onPeerConnect
    peerStreams play2 step useHardwareDecoder useJitterBuffer videoReliable videoSampleAccess videoStreamSettings`,
  Socket: `bytesPending timeout`,
  URLStream: `diskCacheEnabled length position stop`,
  XMLSocket: `timeout`,
  LoaderContext: `allowCodeImport allowLoadBytesCodeExecution imageDecodingPolicy parameters requestedContentParent`,
  TextField: `textInteractionMode`,
  ByteArray: `atomicCompareAndSwapIntAt atomicCompareAndSwapLength clear deflate inflate shareable`,
};

/** Code that was written for an earlier player may have its own member of that name, without `override`. */
export function isLaterMember({ runtime, owner, name }: Definition): boolean {
  if (!runtime || !owner || !Object.hasOwn(LATER_MEMBERS, owner.name)) return false;
  return LATER_MEMBERS[owner.name].split(/\s+/).includes(name);
}
