// The library's switches. Each is a constant here, so check/fold.c leaves out all that it guards.

// Vectors would need each of their operations lowered, so the library's scalar loops serve.
.class 'System.Runtime.Intrinsics.X86.*' { .method static bool get_IsSupported() { NO } }
.class 'System.Runtime.Intrinsics.Arm.*' { .method static bool get_IsSupported() { NO } }
.class 'System.Runtime.Intrinsics.Wasm.*' { .method static bool get_IsSupported() { NO } }
.class 'System.Runtime.Intrinsics.*' { .method static bool get_IsHardwareAccelerated() { NO } }
.class System.Numerics.Vector { .method static bool get_IsHardwareAccelerated() { NO } }

.class System.Globalization.GlobalizationMode {
  .method static bool get_Invariant() { YES }
  .method static bool get_InvariantNoLoad() { YES }
  .method static bool get_PredefinedCulturesOnly() { YES }
}

// Its other field is only for ICU.
#define COMPARE_INFO System.Globalization.CompareInfo
.class COMPARE_INFO {
  .method static void .cctor() {
    call System.Globalization.CultureInfo System.Globalization.CultureInfo::get_InvariantCulture()
    callvirt COMPARE_INFO System.Globalization.CultureInfo::get_CompareInfo()
    stsfld COMPARE_INFO COMPARE_INFO::Invariant
  }
}

.class System.Diagnostics.Tracing.EventSource {
  .method static void .cctor() { }
  .method static bool get_IsSupported() { NO }
  .method bool IsEnabled() { NO }
  .method bool IsEnabled(System.Diagnostics.Tracing.EventLevel,
                         System.Diagnostics.Tracing.EventKeywords) { NO }
  .method bool IsEnabled(System.Diagnostics.Tracing.EventLevel, System.Diagnostics.Tracing.EventKeywords,
                         System.Diagnostics.Tracing.EventChannel) { NO }
  .method void WriteEventWithRelatedActivityIdCore(int32, System.Guid*, int32,
                                                   System.Diagnostics.Tracing.EventSource/EventData*) { }
  .method void WriteEventVarargs(int32, System.Guid*, object[]) { }
}

// Lock asks whether these are wanted long before it calls them, so the question is not folded.
.class System.Diagnostics.Tracing.NativeRuntimeEventSource {
  .method void ContentionLockCreated(System.Threading.Lock) { }
  .method void ContentionStart(System.Threading.Lock) { }
  .method void ContentionStop(float64) { }
}

.class System.Runtime.CompilerServices.RuntimeFeature {
  .method static bool get_IsDynamicCodeSupported() { NO }
  .method static bool get_IsDynamicCodeCompiled() { NO }
}

.class System.Diagnostics.Debugger {
  .method static bool get_IsAttached() { NO }
  .method static void Break() { }
  .method static void NotifyOfCrossThreadDependency() { }
}

// No executable has a configuration file, so each setting has its default.
.class System.AppContextConfigHelper {
  .method static bool GetBooleanConfig(string, bool) { ldarg 1 }
  .method static bool GetBooleanConfig(string, string, bool) { ldarg 2 }
  .method static bool GetBooleanComPlusOrDotNetConfig(string, string, bool) { ldarg 2 }
  .method static int16 GetInt16Config(string, int16, bool) { ldarg 1 }
  .method static int16 GetInt16Config(string, string, int16, bool) { ldarg 2 }
  .method static int16 GetInt16ComPlusOrDotNetConfig(string, string, int16, bool) { ldarg 2 }
  .method static int32 GetInt32Config(string, int32, bool) { ldarg 1 }
  .method static int32 GetInt32Config(string, string, int32, bool) { ldarg 2 }
  .method static int32 GetInt32ComPlusOrDotNetConfig(string, string, int32, bool) { ldarg 2 }
}

.class System.LocalAppContextSwitches {
  .method assembly static bool GetCachedSwitchValue(string, int32&) { NO }
}

// Without this, each pair of element types would get its own iterators.
.class System.Linq.Enumerable { .method static bool get_IsSizeOptimized() { YES } }

.class System.Runtime.Serialization.SerializationInfo {
  .method static void ThrowIfDeserializationInProgress(string, int32&) { }
}

// Each assembly has its own SR. check/fold_calls.c puts the message in place of a call with a constant key.
.class System.SR {
  .method assembly static bool UsingResourceKeys() { NO }
  .method assembly static string GetResourceString(string key) { ldarg key }
}
