namespace PvTwin.Formats.Words;

public enum Language
{
    En,
    De,
}
