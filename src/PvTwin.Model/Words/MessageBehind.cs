namespace PvTwin.Model.Words;

/// <summary>
/// The message behind a string property of a public record. It takes no part in the record's equality, which the
/// string decides.
/// </summary>
/// <example>
/// <code>
/// private readonly MessageBehind source;
///
/// internal Message SourceMessage
/// {
///     get => source.Of(Source);
///     init => Source = MessageBehind.Keep(value, out source);
/// }
/// </code>
/// </example>
internal readonly struct MessageBehind : IEquatable<MessageBehind>
{
    private readonly Message? message;

    private MessageBehind(Message message) => this.message = message;

    /// <returns>The text for the string property.</returns>
    public static string Keep(Message message, out MessageBehind behind)
    {
        behind = new MessageBehind(message);
        return message.English;
    }

    /// <summary>The message, or the text as it is if it was set without one.</summary>
    public Message Of(string text) => message?.English == text ? message : Message.Verbatim(text);

    public bool Equals(MessageBehind other) => true;

    public override bool Equals(object? obj) => obj is MessageBehind;

    public override int GetHashCode() => 0;
}
