namespace Lupine.Problems;

/// <summary>A piece of a formula, with its offset in the text.</summary>
internal abstract record Syntax(int At);

internal sealed record NumberSyntax(int At, double Value) : Syntax(At);

internal sealed record LabelSyntax(int At, string Text) : Syntax(At);

internal sealed record NameSyntax(int At, string Name, Syntax? Index) : Syntax(At);

internal sealed record CallSyntax(int At, string Function, IReadOnlyList<Syntax> Arguments) : Syntax(At);

internal sealed record NegationSyntax(Syntax Operand) : Syntax(Operand.At);

/// <summary>The <c>i = 1..n</c> of a sum or product.</summary>
internal sealed record RangeSyntax(int At, string Name, Syntax From, Syntax To) : Syntax(At);

/// <summary>Operators of one precedence, applied from the left. A list rather than a tree, so that a long sum is not a deep one.</summary>
internal sealed record ChainSyntax(Syntax First, IReadOnlyList<Link> Links) : Syntax(First.At)
{
    public bool IsComparison => Links[0].Operator[0] is '<' or '>' or '=' or '!';
}

internal sealed record Link(string Operator, Syntax Operand);

/// <summary>A fault at an offset in a formula.</summary>
internal sealed class FormulaException(int at, string message) : Exception(message)
{
    public int At { get; } = at;
}
