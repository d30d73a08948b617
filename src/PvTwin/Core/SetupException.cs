using PvTwin.Model.Words;

namespace PvTwin.Core;

/// <summary>The service is not set up for what was asked. The text tells the operator why, and what to do.</summary>
internal sealed class SetupException(Message text) : Exception(text.English)
{
    /// <summary>Takes plain English, for an error at start-up, which only the operator sees.</summary>
    public SetupException(string text)
        : this(Model.Words.Message.Verbatim(text)) { }

    public Message Text { get; } = text;
}
