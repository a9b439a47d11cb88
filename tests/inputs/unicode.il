.class Größe { } // The program prints this name, and a string that is not ASCII either.
.method static void main() {
	.entrypoint // comment
	ldtoken Größe call System.Type System.Type::GetTypeFromHandle(System.RuntimeTypeHandle)
	ldstr "😀" call string string::Concat(object, object) call void System.Console::Write(string)
}
