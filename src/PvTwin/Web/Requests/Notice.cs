namespace PvTwin.Web.Requests;

public enum Tone
{
    Plain,
    Good,
    Warning,
    Fault,
}

/// <summary>A message at the top of a page, already in the reader's language.</summary>
public sealed record Notice(Tone Tone, string Text);
