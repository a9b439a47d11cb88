// An executable has no metadata for members, attributes or assemblies. Each way into them stops here, so that
// a program which takes one gets a single warning, about a member that it named.

// Stands for every method whose name starts so.
#define REFLECTS(pattern) .method void pattern() NEEDS_REFLECTION

.class RUNTIME_TYPE {
  REFLECTS('GetMethod*') REFLECTS('GetConstructor*') REFLECTS('GetPropert*') REFLECTS('GetEvent*')
  REFLECTS('GetField*') REFLECTS('GetNestedType*') REFLECTS('GetMember*') REFLECTS('GetInterfaceMap*')
  REFLECTS('GetDefaultMembers*') REFLECTS('GetCustomAttributes*') REFLECTS('IsDefined*')
  REFLECTS('InvokeMember*') REFLECTS('MakeGenericType*') REFLECTS('MakePointerType*')
  REFLECTS('MakeByRefType*') REFLECTS('GetGenericParameterConstraints*') REFLECTS('GetFunctionPointer*')
  REFLECTS('HasSameMetadata*') REFLECTS('CreateInstanceImpl*') REFLECTS('CreateInstanceDefaultCtor*')
  REFLECTS('GetUninitializedObject*') REFLECTS('GetRuntimeModule*') REFLECTS('get_Assembly*')
  REFLECTS('get_Module*') REFLECTS('get_GUID*') REFLECTS('get_MetadataToken*')
  REFLECTS('get_DeclaringMethod*') REFLECTS('get_GenericParameterAttributes*')
  REFLECTS('get_StructLayoutAttribute*') REFLECTS('get_Cache*')
  .method System.Type GetInterface(string, bool) NEEDS_REFLECTION
}

.class System.Type {
  REFLECTS('GetTypeFromProgID*') REFLECTS('get_IsSerializable*') REFLECTS('get_IsVisible*')
  REFLECTS('get_DefaultBinder*')
  .method static System.Type GetType(string) NEEDS_REFLECTION
  .method static System.Type GetType(string, bool) NEEDS_REFLECTION
  .method static System.Type GetType(string, bool, bool) NEEDS_REFLECTION
}

.class System.Activator {
  .method static object CreateInstance(System.Type, object[]) NEEDS_REFLECTION
}

.class System.Reflection.Assembly {
  REFLECTS('GetExecutingAssembly*') REFLECTS('GetEntryAssembly*') REFLECTS('GetCallingAssembly*')
  REFLECTS('Load*')
}

.class System.Reflection.MethodBase { REFLECTS('GetCurrentMethod*') REFLECTS('GetMethodFromHandle*') }
.class System.Reflection.FieldInfo { REFLECTS('GetFieldFromHandle*') }
.class System.Attribute { REFLECTS('GetCustomAttribute*') REFLECTS('IsDefined*') }
.class System.AppDomain { REFLECTS('GetAssemblies*') }
.class DELEGATE { REFLECTS('DynamicInvoke*') REFLECTS('CreateDelegate*') }
.class HELPERS {
  REFLECTS('GetUninitializedObject*') REFLECTS('RunModuleConstructor*')
}

.class System.Diagnostics.StackTrace { REFLECTS('.ctor*') }
.class System.Diagnostics.StackFrame { REFLECTS('.ctor*') }
.class System.Reflection.Emit.DynamicMethod { REFLECTS('.ctor*') }
.class System.Reflection.Emit.AssemblyBuilder { REFLECTS('DefineDynamicAssembly*') }

// C#'s `dynamic`, and compiled expression trees.
.class Microsoft.CSharp.RuntimeBinder.Binder { REFLECTS('*') }
.class System.Runtime.CompilerServices.CallSite`1<T> { REFLECTS('Create*') }
.class System.Linq.Expressions.LambdaExpression { REFLECTS('Compile*') }
.class System.Linq.Expressions.Expression`1<T> { REFLECTS('Compile*') }

// Attribute compares and hashes its fields by reflection. Hashing the type alone agrees with any Equals.
.class System.Attribute {
  .method bool Equals(object) NEEDS_REFLECTION
  .method int32 GetHashCode() { ldarg 0 TYPE_OF callvirt int32 object::GetHashCode() }
}

// A delegate's method can tell its name and its class, and no more.
#define HELD System.Reflection.HeldMethodInfo
#define RECORD_OF(method) method ldfld native int HELD::record
#define REFLECTION(Name) System.Reflection.Name
.class DELEGATE {
  .method private native int HeldMethod() { .native bil_held_method }
  .method REFLECTION(MethodInfo) get_Method() {
    ldarg 0 call instance native int DELEGATE::HeldMethod() newobj void HELD::.ctor(native int)
  }
}

.class private sealed HELD extends REFLECTION(MethodInfo) {
  .field native int record
  .method void .ctor(native int) { ARGS2 stfld native int HELD::record }
  .method virtual string get_Name() { RECORD_OF(ldarg 0) call string bil_method_name(native int) }
  .method virtual System.Type get_DeclaringType() {
    RECORD_OF(ldarg 0) call System.Type bil_method_owner(native int)
  }
  .method virtual int32 GetHashCode() { RECORD_OF(ldarg 0) conv.i4 }
  .method virtual bool Equals(object other) {
    CHOOSE(ldarg other isinst HELD, RECORD_OF(ldarg 0) RECORD_OF(ldarg other castclass HELD) ceq, NO)
  }
  // Nearly every program reaches Object.ToString, so a warning would say nothing.
  .method virtual string ToString() { THROW(NotSupportedException, "A method's signature needs reflection.") }

  .method virtual System.Type get_ReflectedType() NEEDS_REFLECTION
  .method virtual bool IsDefined(System.Type, bool) NEEDS_REFLECTION
  .method virtual object[] GetCustomAttributes(bool) NEEDS_REFLECTION
  .method virtual object[] GetCustomAttributes(System.Type, bool) NEEDS_REFLECTION
  .method virtual REFLECTION(ParameterInfo)[] GetParameters() NEEDS_REFLECTION
  .method virtual REFLECTION(MethodAttributes) get_Attributes() NEEDS_REFLECTION
  .method virtual REFLECTION(MethodImplAttributes) GetMethodImplementationFlags() NEEDS_REFLECTION
  .method virtual System.RuntimeMethodHandle get_MethodHandle() NEEDS_REFLECTION
  .method virtual REFLECTION(MethodInfo) GetBaseDefinition() NEEDS_REFLECTION
  .method virtual REFLECTION(ICustomAttributeProvider) get_ReturnTypeCustomAttributes() NEEDS_REFLECTION
  .method virtual object Invoke(object, REFLECTION(BindingFlags), REFLECTION(Binder), object[],
                                System.Globalization.CultureInfo) NEEDS_REFLECTION
}
