// `call` does not test its receiver, so each method that hands `this` to C must.
.method static void attempt(int32 which) {
  .try {
    ldarg which switch (hash, format, substring, element, subclass)
  hash:
    ldnull call instance int32 System.ValueType::GetHashCode() pop leave returned
  format:
    ldnull ldstr "text {0}" ldnull
    call instance class System.Text.StringBuilder System.Text.StringBuilder::AppendFormat(string, object)
    pop leave returned
  substring:
    ldnull ldc.i4 0 ldc.i4 0 call instance string string::Substring(int32, int32) pop leave returned
  element:
    ldnull ldc.i4 0 call instance object System.Array::GetValue(int32) pop leave returned
  subclass:
    ldnull ldnull call instance bool System.Type::IsSubclassOf(class System.Type) pop leave returned
  } catch System.NullReferenceException {
    pop ldarg which call void System.Console::Write(int32) leave returned
  }
returned:
  ret
}

.method static void main() {
  .entrypoint
  .locals (int32 i)
  { ldloc i ldc.i4 5 clt } { ldloc i call void attempt(int32) ldloc i ldc.i4 1 add stloc i } while
  call void System.Console::WriteLine()
  // expect: 01234
}
