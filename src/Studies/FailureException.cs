namespace Lupine.Studies;

/// <summary>Work that could not be done through no fault of the input. The command prints the message and exits with 1.</summary>
internal sealed class FailureException(string message) : Exception(message);
