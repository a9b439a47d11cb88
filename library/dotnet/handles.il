// GCHandle and what is built on it, on rt/handles.c. There are no finalisers, so a WeakReference never frees
// its handle.

#define GC_HANDLE System.Runtime.InteropServices.GCHandle
#define HANDLE_GET call object GC_HANDLE::InternalGet(native int)
#define HANDLE_SET call void GC_HANDLE::InternalSet(native int, object)
#define HANDLE_FREE call void GC_HANDLE::InternalFree(native int)
#define HANDLE_NEW call native int bil_handle_new(object, bool)
#define NORMAL_HANDLE 2 // of GCHandleType, whose lower values are weak

.class GC_HANDLE {
  .method static native int InternalAlloc(object, System.Runtime.InteropServices.GCHandleType) {
    ARGS2 ldc.i4 NORMAL_HANDLE clt HANDLE_NEW
  }
  .method static void InternalFree(native int) { .native bil_handle_free }
  .method static object InternalGet(native int) { .native bil_handle_get }
  .method static void InternalSet(native int, object) { .native bil_handle_set }
}

.class System.Runtime.InteropServices.Marshal {
  .method static int32 SizeOfHelper(RUNTIME_TYPE, bool) {
    ldarg 0 DETAILS call int32 bil_type_size_in_c(RUNTIME_TYPE, native int)
  }
  .method static bool IsPinnable(object) {
    UNLESS(ldarg 0, YES ret)
    ldarg 0 TYPE_OF call bool bil_type_holds_references(System.Type) NOT
  }
}

// No object is a COM object, so the library never comes to the rest of these.
#define COM_AWARE System.ComAwareWeakReference
.class COM_AWARE {
  .method static COM_AWARE GetFromTaggedReference(native int) { FAIL(PlatformNotSupportedException) }
  .method static COM_AWARE EnsureComAwareReference(native int&) { FAIL(PlatformNotSupportedException) }
  .method static bool PossiblyComObject(object) { NO }
  .method static native int ObjectToComWeakRef(object, object&) { FAIL(PlatformNotSupportedException) }
  .method static object ComWeakRefToObject(native int, object) { FAIL(PlatformNotSupportedException) }
}

// A dependent handle is a strong handle to a pair: a weak handle to the target, and the dependent. The
// dependent is let go once the target is seen to be dead, so one that refers to its target keeps both alive.
#define PAIR System.Runtime.DependentPair
#define THE_PAIR ldarg 0 HANDLE_GET
#define WEAK_TARGET THE_PAIR ldfld native int PAIR::target
.class private sealed PAIR extends System.Object {
  .field native int target
  .field object dependent
  .method void .ctor(object target, object dependent) {
    ldarg 0 ldarg target YES HANDLE_NEW stfld native int PAIR::target
    ldarg 0 ldarg dependent stfld object PAIR::dependent
  }
}

#define DEPENDENT_HANDLE System.Runtime.DependentHandle
.class DEPENDENT_HANDLE {
  .method static native int InternalAlloc(object, object) {
    ARGS2 newobj void PAIR::.ctor(object, object) NO HANDLE_NEW
  }
  .method static native int InternalAllocWithGCTransition(object, object) { FAIL(OutOfMemoryException) }
  .method static bool InternalFree(native int) { WEAK_TARGET HANDLE_FREE ldarg 0 HANDLE_FREE YES }
  .method static void InternalFreeWithGCTransition(native int) { } // only if InternalFree fails

  .method static object InternalGetTarget(native int) {
    WEAK_TARGET HANDLE_GET
    UNLESS(dup, THE_PAIR ldnull stfld object PAIR::dependent)
  }
  .method static object InternalGetDependent(native int) {
    ldarg 0 call object DEPENDENT_HANDLE::InternalGetTarget(native int) pop
    THE_PAIR ldfld object PAIR::dependent
  }
  .method static object InternalGetTargetAndDependent(native int, object& dependent) {
    ldarg 0 call object DEPENDENT_HANDLE::InternalGetTarget(native int)
    ldarg dependent THE_PAIR ldfld object PAIR::dependent stind.ref
  }
  .method static void InternalSetDependent(native int, object) {
    THE_PAIR ldarg 1 stfld object PAIR::dependent
  }
  .method static void InternalSetTargetToNull(native int) { WEAK_TARGET ldnull HANDLE_SET }
}
