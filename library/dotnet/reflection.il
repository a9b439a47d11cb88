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
.class DELEGATE { REFLECTS('get_Method*') REFLECTS('DynamicInvoke*') REFLECTS('CreateDelegate*') }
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
