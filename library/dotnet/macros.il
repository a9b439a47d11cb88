// The shorthand that only the replacements have.

#define TYPE_IS(T, U) TYPE(T) TYPE(U) call bool System.Type::op_Equality(System.Type, System.Type)
#define IMPLEMENTS(T, Interface) \
  TYPE(Interface) TYPE(T) callvirt bool System.Type::IsAssignableFrom(System.Type)
#define IS_ENUM(T) TYPE(T) callvirt bool System.Type::get_IsEnum()

#define HELPERS System.Runtime.CompilerServices.RuntimeHelpers
#define SPAN(T) System.Span`1<T>
#define VIEW(T) System.ReadOnlySpan`1<T>
// The address and the length of a span in an argument.
#define START_OF(Span, name) ldarga name ldfld !0& Span::_reference
#define LENGTH_OF(Span, name) ldarga name ldfld int32 Span::_length

#define RUNTIME_TYPE System.RuntimeType
#define ELEMENT_CODE System.Reflection.CorElementType
#define NEEDS_REFLECTION { .unsupported "needs reflection" }
