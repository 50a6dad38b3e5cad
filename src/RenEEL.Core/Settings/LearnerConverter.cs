namespace RenEEL;

/// <summary>Lets a configuration binder read a built-in learner from its name.</summary>
internal sealed class LearnerConverter() : TextConverter<IEnsembleLearner>(BuiltInNames.Learner);
