namespace Lupine.Cli;

/// <summary>One command of the tool. Options are read as text, so that numbers get the same checks and messages as in files.</summary>
internal abstract class Verb(string name, string description) : Command(name, description)
{
    public static Option<string> Text(string name, string placeholder, string help, params string[] aliases) =>
        new(name, aliases) { HelpName = placeholder, Description = help };

    public abstract int Execute(Session session);

    protected Option<string> Value(string name, string placeholder, string help, params string[] aliases) => Added(Text(name, placeholder, help, aliases));

    protected Option<bool> Flag(string name, string help) => Added(new Option<bool>(name) { Description = help });

    protected Option<string[]> List(string name, string placeholder, string help) =>
        Added(new Option<string[]>(name) { HelpName = placeholder, Description = help, AllowMultipleArgumentsPerToken = true });

    protected Argument<string> Word(string name, string help, bool isOptional = false)
    {
        var argument = new Argument<string>(name) { Description = help, Arity = isOptional ? ArgumentArity.ZeroOrOne : ArgumentArity.ExactlyOne };
        Arguments.Add(argument);
        return argument;
    }

    private T Added<T>(T option)
        where T : Option
    {
        Options.Add(option);
        return option;
    }
}
