namespace Lupine;

/// <summary>Something the user supplied cannot be used. The message names the place and the fix; the command exits with 2.</summary>
public sealed class InputException : Exception
{
    /// <summary>Creates the error from a message meant for the user.</summary>
    public InputException(string message)
        : base(message)
    {
    }
}
