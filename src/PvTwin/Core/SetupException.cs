using PvTwin.Model.Words;

namespace PvTwin.Core;

/// <summary>The service is not set up for what was asked. The text tells the operator why, and what to do.</summary>
internal sealed class SetupException(Message text) : Exception(text.English)
{
    /// <summary>For a fault at the start, which only the operator meets, and in English.</summary>
    public SetupException(string text)
        : this(Model.Words.Message.Verbatim(text)) { }

    public Message Text { get; } = text;
}
