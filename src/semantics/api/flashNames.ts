/** The public names of Flash Player 30, AIR and the fl components, by package. Those that the runtime lacks are missing. */
const NAMES: Readonly<Record<string, string>> = {
  "adobe.utils": `CustomActions MMEndCommand MMExecute XMLUI`,
  "air.desktop": `URLFilePromise`,
  "air.net": `SecureSocketMonitor ServiceMonitor SocketMonitor URLMonitor`,
  "air.update": `ApplicationUpdater ApplicationUpdaterUI`,
  "air.update.events": `DownloadErrorEvent StatusFileUpdateErrorEvent StatusFileUpdateEvent StatusUpdateErrorEvent
    StatusUpdateEvent UpdateEvent`,
  "avm2.intrinsics.memory": `casi32 lf32 lf64 li16 li32 li8 mfence sf32 sf64 si16 si32 si8 sxi1 sxi16 sxi8`,
  "fl.containers": `BaseScrollPane ScrollPane UILoader`,
  "fl.controls": `BaseButton Button ButtonLabelPlacement CheckBox ColorPicker ComboBox DataGrid Label LabelButton List
    NumericStepper ProgressBar ProgressBarDirection ProgressBarMode RadioButton RadioButtonGroup ScrollBar
    ScrollBarDirection ScrollPolicy SelectableList Slider SliderDirection TextArea TextInput TileList UIScrollBar`,
  "fl.controls.dataGridClasses": `DataGridCellEditor DataGridColumn HeaderRenderer`,
  "fl.controls.listClasses": `CellRenderer ICellRenderer ImageCell ListData TileListData`,
  "fl.core": `InvalidationType UIComponent`,
  "fl.data": `DataProvider SimpleCollectionItem TileListCollectionItem`,
  "fl.events": `ColorPickerEvent ComponentEvent DataChangeEvent DataChangeType DataGridEvent DataGridEventReason
    InteractionInputType ListEvent ScrollEvent SliderEvent SliderEventClickTarget`,
  "fl.managers": `FocusManager IFocusManager IFocusManagerComponent IFocusManagerGroup StyleManager`,
  "fl.motion": `AdjustColor Animator Animator3D AnimatorBase AnimatorFactory AnimatorFactory3D BezierEase BezierSegment
    Color ColorMatrix CustomEase DynamicMatrix FunctionEase ITween Keyframe KeyframeBase MatrixTransformer Motion
    MotionBase MotionEvent RotateDirection SimpleEase Source Tweenables`,
  "fl.motion.easing": `Back Bounce Circular Cubic Elastic Exponential Linear Quadratic Quartic Quintic Sine`,
  "fl.text": `TLFTextField`,
  "fl.transitions": `Blinds Fade Fly Iris Photo PixelDissolve Rotate Squeeze Transition TransitionManager Tween
    TweenEvent Wipe Zoom`,
  "fl.transitions.easing": `Back Bounce Elastic None Regular Strong`,
  "fl.video": `CuePointType FLVPlayback FLVPlaybackCaptioning MetadataEvent VideoAlign VideoError VideoEvent
    VideoPlayer VideoProgressEvent VideoScaleMode VideoState`,
  "flash.accessibility": `Accessibility AccessibilityImplementation AccessibilityProperties ISearchableText
    ISimpleTextSelection`,
  "flash.concurrent": `Condition Mutex`,
  "flash.crypto": `generateRandomBytes`,
  "flash.data": `EncryptedLocalStore SQLCollationType SQLColumnNameStyle SQLColumnSchema SQLConnection SQLIndexSchema
    SQLMode SQLResult SQLSchema SQLSchemaResult SQLStatement SQLTableSchema SQLTransactionLockType SQLTriggerSchema
    SQLViewSchema`,
  "flash.debugger": `enterDebugger`,
  "flash.desktop": `Clipboard ClipboardFormats ClipboardTransferMode DockIcon Icon IFilePromise InteractiveIcon
    InvokeEventReason NativeApplication NativeDragActions NativeDragManager NativeDragOptions NativeProcess
    NativeProcessStartupInfo NotificationType SystemIdleMode SystemTrayIcon Updater`,
  "flash.display": `ActionScriptVersion AVM1Movie Bitmap BitmapData BitmapDataChannel BitmapEncodingColorSpace
    BlendMode CapsStyle ColorCorrection ColorCorrectionSupport DisplayObject DisplayObjectContainer FocusDirection
    FrameLabel GradientType Graphics GraphicsBitmapFill GraphicsEndFill GraphicsGradientFill GraphicsPath
    GraphicsPathCommand GraphicsPathWinding GraphicsShaderFill GraphicsSolidFill GraphicsStroke GraphicsTrianglePath
    IBitmapDrawable IGraphicsData IGraphicsFill IGraphicsPath IGraphicsStroke InteractiveObject InterpolationMethod
    JointStyle JPEGEncoderOptions JPEGXREncoderOptions LineScaleMode Loader LoaderInfo MorphShape MovieClip NativeMenu
    NativeMenuItem NativeWindow NativeWindowDisplayState NativeWindowInitOptions NativeWindowRenderMode
    NativeWindowResize NativeWindowSystemChrome NativeWindowType PixelSnapping PNGEncoderOptions Scene Screen Shader
    ShaderData ShaderInput ShaderJob ShaderParameter ShaderParameterType ShaderPrecision Shape SimpleButton SpreadMethod
    Sprite Stage Stage3D StageAlign StageAspectRatio StageDisplayState StageOrientation StageQuality StageScaleMode
    SWFVersion TriangleCulling`,
  "flash.display3D": `Context3D Context3DBlendFactor Context3DBufferUsage Context3DClearMask Context3DCompareMode
    Context3DFillMode Context3DMipFilter Context3DProfile Context3DProgramType Context3DRenderMode
    Context3DStencilAction Context3DTextureFilter Context3DTextureFormat Context3DTriangleFace
    Context3DVertexBufferFormat Context3DWrapMode IndexBuffer3D Program3D VertexBuffer3D`,
  "flash.display3D.textures": `CubeTexture RectangleTexture Texture TextureBase VideoTexture`,
  "flash.errors": `DRMManagerError EOFError IllegalOperationError InvalidSWFError IOError MemoryError PermissionError
    ScriptTimeoutError SQLError SQLErrorOperation StackOverflowError`,
  "flash.events": `AccelerometerEvent ActivityEvent AsyncErrorEvent AudioOutputChangeEvent BrowserInvokeEvent
    ContextMenuEvent DataEvent DatagramSocketDataEvent DNSResolverEvent DRMAuthenticateEvent
    DRMAuthenticationCompleteEvent DRMAuthenticationErrorEvent DRMDeviceGroupErrorEvent DRMDeviceGroupEvent
    DRMErrorEvent DRMLicenseRequestEvent DRMMetadataEvent DRMReturnVoucherCompleteEvent DRMReturnVoucherErrorEvent
    DRMStatusEvent ErrorEvent Event EventDispatcher EventPhase FileListEvent FocusEvent FullScreenEvent GameInputEvent
    GeolocationEvent GestureEvent GesturePhase HTMLUncaughtScriptExceptionEvent HTTPStatusEvent IEventDispatcher
    IMEEvent InvokeEvent IOErrorEvent KeyboardEvent LocationChangeEvent MediaEvent MouseEvent NativeDragEvent
    NativeProcessExitEvent NativeWindowBoundsEvent NativeWindowDisplayStateEvent NetDataEvent NetMonitorEvent
    NetStatusEvent OutputProgressEvent PermissionEvent PressAndTapGestureEvent ProgressEvent RemoteNotificationEvent
    SampleDataEvent ScreenMouseEvent SecurityErrorEvent ServerSocketConnectEvent ShaderEvent SoftKeyboardEvent
    SoftKeyboardTrigger SQLErrorEvent SQLEvent SQLUpdateEvent StageOrientationEvent StageVideoAvailabilityEvent
    StageVideoEvent StatusEvent StorageVolumeChangeEvent SyncEvent TextEvent ThrottleEvent ThrottleType TimerEvent
    TouchEvent TouchEventIntent TransformGestureEvent UncaughtErrorEvent UncaughtErrorEvents VideoEvent
    VideoTextureEvent`,
  "flash.external": `ExtensionContext ExternalInterface`,
  "flash.filesystem": `File FileMode FileStream StorageVolume StorageVolumeInfo`,
  "flash.filters": `BevelFilter BitmapFilter BitmapFilterQuality BitmapFilterType BlurFilter ColorMatrixFilter
    ConvolutionFilter DisplacementMapFilter DisplacementMapFilterMode DropShadowFilter GlowFilter GradientBevelFilter
    GradientGlowFilter ShaderFilter`,
  "flash.geom": `ColorTransform Matrix Matrix3D Orientation3D PerspectiveProjection Point Rectangle Transform Utils3D
    Vector3D`,
  "flash.globalization": `Collator CollatorMode CurrencyFormatter CurrencyParseResult DateTimeFormatter
    DateTimeNameContext DateTimeNameStyle DateTimeStyle LastOperationStatus LocaleID NationalDigitsType NumberFormatter
    NumberParseResult StringTools`,
  "flash.html": `HTMLHistoryItem HTMLHost HTMLLoader HTMLPDFCapability HTMLSWFCapability HTMLWindowCreateOptions`,
  "flash.media": `AudioDecoder AudioDeviceManager AudioOutputChangeReason AudioPlaybackMode Camera CameraPosition
    CameraRoll CameraRollBrowseOptions CameraUI H264Level H264Profile H264VideoStreamSettings ID3Info MediaPromise
    MediaType Microphone MicrophoneEnhancedMode MicrophoneEnhancedOptions scanHardware Sound SoundChannel SoundCodec
    SoundLoaderContext SoundMixer SoundTransform StageVideo StageVideoAvailability StageVideoAvailabilityReason
    StageWebView Video VideoCodec VideoStatus VideoStreamSettings`,
  "flash.net": `DatagramSocket FileFilter FileReference FileReferenceList getClassByAlias GroupSpecifier
    IDynamicPropertyOutput IDynamicPropertyWriter InterfaceAddress IPVersion LocalConnection navigateToURL NetConnection
    NetGroup NetGroupInfo NetGroupReceiveMode NetGroupReplicationStrategy NetGroupSendMode NetGroupSendResult NetMonitor
    NetStream NetStreamAppendBytesAction NetStreamInfo NetStreamMulticastInfo NetStreamPlayOptions
    NetStreamPlayTransitions NetworkInfo NetworkInterface ObjectEncoding registerClassAlias Responder SecureSocket
    sendToURL ServerSocket SharedObject SharedObjectFlushStatus Socket URLLoader URLLoaderDataFormat URLRequest
    URLRequestDefaults URLRequestHeader URLRequestMethod URLStream URLVariables XMLSocket`,
  "flash.net.dns": `AAAARecord ARecord DNSResolver MXRecord PTRRecord ResourceRecord SRVRecord`,
  "flash.net.drm": `AddToDeviceGroupSetting AuthenticationMethod DRMContentData DRMDeviceGroup DRMManager
    DRMPlaybackTimeWindow DRMVoucher LoadVoucherSetting VoucherAccessInfo`,
  "flash.notifications": `NotificationStyle RemoteNotifier RemoteNotifierSubscribeOptions`,
  "flash.permissions": `PermissionStatus`,
  "flash.printing": `PaperSize PrintJob PrintJobOptions PrintJobOrientation PrintMethod PrintUIOptions`,
  "flash.profiler": `profile showRedrawRegions Telemetry`,
  "flash.sampler": `clearSamples DeleteObjectSample getGetterInvocationCount getInvocationCount getLexicalScopes
    getMasterString getMemberNames getSampleCount getSamples getSavedThis getSetterInvocationCount getSize
    isGetterSetter NewObjectSample pauseSampling Sample sampleInternalAllocs setSamplerCallback StackFrame startSampling
    stopSampling`,
  "flash.security": `CertificateStatus IURIDereferencer ReferencesValidationSetting RevocationCheckSettings
    SignatureStatus SignerTrustSettings X500DistinguishedName X509Certificate XMLSignatureValidator`,
  "flash.sensors": `Accelerometer Geolocation`,
  "flash.system": `ApplicationDomain Capabilities fscommand ImageDecodingPolicy IME IMEConversionMode JPEGLoaderContext
    LoaderContext MessageChannel MessageChannelState Security SecurityDomain SecurityPanel System SystemUpdater
    SystemUpdaterType TouchscreenType Worker WorkerDomain WorkerState`,
  "flash.text": `AntiAliasType AutoCapitalize CSMSettings Font FontStyle FontType GridFitType ReturnKeyLabel
    SoftKeyboardType StageText StageTextInitOptions StaticText StyleSheet TextColorType TextDisplayMode TextField
    TextFieldAutoSize TextFieldType TextFormat TextFormatAlign TextFormatDisplay TextInteractionMode TextLineMetrics
    TextRenderer TextSnapshot`,
  "flash.text.engine": `BreakOpportunity CFFHinting ContentElement DigitCase DigitWidth EastAsianJustifier
    ElementFormat FontDescription FontLookup FontMetrics FontPosture FontWeight GraphicElement GroupElement
    JustificationStyle Kerning LigatureLevel LineJustification RenderingMode SpaceJustifier TabAlignment TabStop
    TextBaseline TextBlock TextElement TextJustifier TextLine TextLineCreationResult TextLineMirrorRegion
    TextLineValidity TextRotation TypographicCase`,
  "flash.text.ime": `CompositionAttributeRange IIMEClient`,
  "flash.ui": `ContextMenu ContextMenuBuiltInItems ContextMenuClipboardItems ContextMenuItem GameInput GameInputControl
    GameInputDevice Keyboard KeyboardType KeyLocation Mouse MouseCursor MouseCursorData Multitouch MultitouchInputMode`,
  "flash.utils": `ByteArray clearInterval clearTimeout CompressionAlgorithm describeType Dictionary Endian
    escapeMultiByte flash_proxy getAliasName getDefinitionByName getQualifiedClassName getQualifiedSuperclassName
    getTimer IDataInput IDataOutput IExternalizable Proxy setInterval setTimeout Timer unescapeMultiByte`,
  "flash.xml": `XMLDocument XMLNode XMLNodeType`,
};

function namesIn(packageName: string): string[] {
  return Object.hasOwn(NAMES, packageName) ? NAMES[packageName].split(/\s+/) : [];
}

const packages = new Map<string, Set<string>>();

export function isFlashName(packageName: string, name: string): boolean {
  let names = packages.get(packageName);
  if (!names) packages.set(packageName, (names = new Set(namesIn(packageName))));
  return names.has(name);
}

/** All of them, dotted. */
export function flashNames(): string[] {
  return Object.keys(NAMES).flatMap((packageName) => namesIn(packageName).map((name) => `${packageName}.${name}`));
}
